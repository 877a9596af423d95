module.exports = {
  extension: ['spec.js'],
  recursive: true,
  reporter: 'dot',
  timeout: 60_000,
  'forbid-only': true,
  // For --parallel. mocha's own choice spares a core, and so would use one of two.
  jobs: require('node:os').availableParallelism(),
};
