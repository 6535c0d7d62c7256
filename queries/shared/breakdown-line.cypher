// Gives the totals of breakdown-totals as one map, for merge-spellings.
// @piece breakdown-line
total: total, counted: counted, missing: missing, undefinedWeights: undefinedWeights, once: once, objects: objects
