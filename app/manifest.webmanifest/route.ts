import type { MetadataRoute } from 'next';

/** A rider has no account, so their icon must open their own link rather than the sign-in page. */
export function GET(request: Request): Response {
  const token = new URL(request.url).searchParams.get('rider');
  const manifest: MetadataRoute.Manifest = {
    name: 'Ticketrail',
    short_name: 'Ticketrail',
    start_url: token ? `/r/${encodeURIComponent(token)}` : '/',
    scope: '/',
    display: 'standalone',
    background_color: '#f7f8fa',
    theme_color: '#4650d8',
    icons: [192, 512].flatMap((size) =>
      (['any', 'maskable'] as const).map((purpose) => ({
        src: `/icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    ),
  };
  return Response.json(manifest, { headers: { 'Content-Type': 'application/manifest+json' } });
}
