'use client';
import { ApolloProvider } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { createApiClient } from './client.ts';

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createApiClient);
  return <ApolloProvider client={client}>{children}</ApolloProvider>;
}
