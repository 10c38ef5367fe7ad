'use client';
import type { ReactNode } from 'react';
import { callAuth } from '@/api/session.ts';
import { Button } from '@/ui/button.tsx';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';

interface SignUpFormProps {
  /** Opens sign-up on a server where it is by invitation. */
  token?: string | null;
  /** The address that an invitation was made out to. */
  email?: string;
  submit: string;
  onDone: () => void;
}

export function SignUpForm({ token, email, submit, onDone }: SignUpFormProps): ReactNode {
  const form = useForm({
    initial: { name: '', email: email ?? '', password: '' },
    submit: (values) => callAuth('sign-up/email', { ...values, ...(token && { token }) }),
    onDone,
  });
  return (
    <Form form={form}>
      <TextField label="Your name" autoComplete="name" required {...form.field('name')} />
      <TextField
        label="Email"
        type="email"
        autoComplete="username"
        required
        readOnly={Boolean(email)}
        {...form.field('email')}
      />
      <TextField
        label="Password"
        type="password"
        autoComplete="new-password"
        hint="At least 8 characters."
        minLength={8}
        required
        {...form.field('password')}
      />
      <Button type="submit" variant="primary" busy={form.busy}>
        {submit}
      </Button>
    </Form>
  );
}
