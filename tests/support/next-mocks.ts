import { vi } from 'vitest';

vi.mock('next/headers', async () => (await import('./requests')).browser);
vi.mock('next/navigation', async (real) => ({
  ...(await real()),
  useRouter: () => ({}),
  useSearchParams: () => new URLSearchParams(),
}));
