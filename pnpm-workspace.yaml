packages:
  - packages/*
  - examples/*
  - test
