// Gives the object that has this step id in a revision, and null for null.
// @piece by-step-id(revisionId, stepId)
head(COLLECT {
  @match-step-id(_found, <revisionId>, <stepId>)
  RETURN _found
})
