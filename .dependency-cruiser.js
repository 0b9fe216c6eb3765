/** Imports point one way. Each layer names the others that it may use. Type imports count too. */
const LAYERS = {
  app: ['components', 'contexts', 'lib/client', 'lib/server/features', 'lib/server/platform'],
  cli: ['lib/server'],
  components: ['contexts', 'lib/client'],
  contexts: ['lib/client'],
  'lib/client': [],
  'lib/server/features': ['lib/server/platform'],
  'lib/server/platform': [],
};

const OURS = '^(app|cli|components|contexts|lib)/';
const SHARED = ['lib/api', 'lib/domain'];
const under = (...folders) => `^(${folders.join('|')})/`;

const layerRule = (layer, allowed) => ({
  name: `${layer} uses only ${allowed.join(', ') || 'itself'}`,
  severity: 'error',
  from: { path: under(layer) },
  to: { path: OURS, pathNot: under(layer, ...allowed) },
});

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    ...Object.entries(LAYERS).map(([layer, allowed]) => layerRule(layer, [...allowed, ...SHARED])),
    layerRule('lib/api', ['lib/domain']),
    layerRule('lib/domain', []),
    {
      name: 'rules are pure functions',
      severity: 'error',
      from: { path: under('lib/domain') },
      to: { path: '^node_modules/(react|next|@prisma)' },
    },
    {
      name: 'rules use nothing of Node',
      severity: 'error',
      from: { path: under('lib/domain') },
      to: { dependencyTypes: ['core'] },
    },
    { name: 'no circle of files', severity: 'error', from: { path: OURS }, to: { circular: true } },
    {
      name: 'no circle of features',
      severity: 'error',
      scope: 'folder',
      from: { path: '^lib/server/features/[^/]+$' },
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
