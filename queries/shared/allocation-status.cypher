// Gives none, under, full or over for the sum of so many shares of one space.
// A share that is typed to three decimals is off by up to 0.0005, so that much for each, and 0.005 at the most, is still full.
// `allocationStatus` in packages/leasing does the same outside Neo4j, and a test holds the two equal.
// @piece allocation-status(allocated, shares)
head([_rounding IN [CASE WHEN <shares> < 10 THEN <shares> * 0.0005 ELSE 0.005 END + 1e-9] |
  CASE WHEN abs(<allocated>) < 1e-9 THEN 'none' WHEN <allocated> < 1 - _rounding THEN 'under'
    WHEN <allocated> <= 1 + _rounding THEN 'full' WHEN <allocated> > 1 THEN 'over' END])
