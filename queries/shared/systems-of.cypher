// Lists the systems that hold an object, the nearest first, each as its name and how that is known.
// @piece systems-of(object)
COLLECT {
  MATCH (<object>)-[_membership:MEMBER_OF]->(_system)
  WHERE @is-system(_system)
  RETURN [@display-name(_system), coalesce(_membership.source, 'stated')] ORDER BY _membership.depth, _system.name, _system.stepId
}
