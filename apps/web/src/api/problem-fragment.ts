import { graphql } from '@/generated/gql.ts';

// Every mutation selects `errors { ...Problem }`, which is what forms and toasts read.
graphql(`
  fragment Problem on UserError {
    field
    message
    code
  }
`);
