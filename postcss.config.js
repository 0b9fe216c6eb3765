// Lightning CSS rewrites nesting, light-dark() and the like for `browserslist` in package.json.
// Turbopack would do so by itself, but webpack would not.
const config = { plugins: { '@tailwindcss/postcss': {}, 'postcss-lightningcss': {} } };

export default config;
