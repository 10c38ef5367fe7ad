import { graphql } from '@/generated/gql.ts';

export const entryQuery = graphql(`
  query Entry {
    server {
      signUpOpen
      sendsMail
      demoAccounts {
        email
        password
        role
      }
    }
  }
`);
