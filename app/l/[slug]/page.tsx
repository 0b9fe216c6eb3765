import { redirect } from 'next/navigation';

export default async function LocationPage({ params }: PageProps<'/l/[slug]'>): Promise<never> {
  redirect(`/l/${encodeURIComponent((await params).slug)}/board`);
}
