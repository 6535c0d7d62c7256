packages:
  - packages/*
  - queries
  - services/*
saveExact: true
