packages:
  - packages/*
  - examples/*
  - test
  - test/nestjs/*
autoInstallPeers: false
