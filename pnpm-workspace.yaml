packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
updateNotifier: false
