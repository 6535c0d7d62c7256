// Tells whether a total across models leaves a member of `group` out, because another model of its building has it too.
// Of the copies that are in the total, one counts: it has the measure and the key if any has, and else comes first.
// A repeated space counts only in a repeated group that lacks its original.
// `isInTotal` tells whether the total takes in the group `_holder`. `group` and `key` may be null.
// @piece is-repeat(member, group, isInTotal, key)
CASE WHEN $model IS NOT NULL OR model.building IS NULL OR <member> IS NULL THEN false
  WHEN NOT EXISTS { (<member>)-[:REPEATS]-() } THEN false
  WHEN @is-space(<member>) AND (@rank-of(<member>) < 0 OR <group> IS NULL OR NOT EXISTS { (<group>)-[:REPEATS]-() })
    THEN EXISTS { (<member>)-[:REPEATS]->() }
  ELSE <member> <> head(COLLECT {
    UNWIND @copies-of(<member>) AS _copy
    WITH _copy WHERE _copy.globalId = <member>.globalId AND @is-member-class(_copy)
      AND (<group> IS NULL OR any(_held IN [_copy] + [(_copy)-[:COVERS]-(_other) | _other]
        WHERE any(_holder IN [(_held)-[:MEMBER_OF]->(_outer) | _outer] WHERE <isInTotal>)))
    WITH _copy, @rank-of(_copy) AS _rank, CASE WHEN @is-space(_copy) THEN []
      ELSE [@stated-measure(_copy) IS NULL, _copy[coalesce(<key>, 'stepId')] IS NULL] END AS _lacks
    RETURN _copy ORDER BY _lacks, _rank, _copy.stepId
  } + <member>) END
