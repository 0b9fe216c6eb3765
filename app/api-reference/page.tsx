import type { ReactNode } from 'react';
import { ApiReference, type ApiDocument } from '@/components/api-reference/ApiReference';
import { openApiDocument } from '@/lib/api/openapi';

export default function ApiReferencePage(): ReactNode {
  return <ApiReference document={openApiDocument() as unknown as ApiDocument} />;
}
