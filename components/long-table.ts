'use client';

// Its thousands of cells then travel to the browser as plain rows, which the server makes far sooner than elements.
export { Table as LongTable } from './table';
