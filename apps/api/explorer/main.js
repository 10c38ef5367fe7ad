import { createGraphiQLFetcher } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { createClient } from 'graphql-ws';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const defaultQuery = `# Requests run as whoever is signed in to Tideover in this browser. To try an API key,
# put { "Authorization": "Bearer …" } under Headers. The book on the left opens the schema.

{
  viewer { name }
  teams { id name }
}
`;

const wsClient = createClient({ url: `${location.origin.replace(/^http/, 'ws')}/graphql` });
const fetcher = createGraphiQLFetcher({ url: '/graphql', wsClient, enableIncrementalDelivery: false });
createRoot(document.getElementById('explorer')).render(createElement(GraphiQL, { fetcher, defaultQuery }));
