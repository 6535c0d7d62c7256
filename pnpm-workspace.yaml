packages:
  - packages/*
  - services/*
saveExact: true
