packages:
  - packages/*
  - examples/*
  - test
  - test/nestjs/*
