import { createContext } from 'react';

/** The address of a MapLibre style with streets, where the operator has set one. */
export const TileStyleContext = createContext<string | null>(null);
