// Says how the room that space-of gives is known: stated, inside, near, or between where another is about as near.
// @piece space-how(object)
CASE COUNT { (<object>)-[:LOCATED_IN]->() } WHEN 0 THEN CASE WHEN @space-of(<object>) IS NOT NULL THEN 'stated' END
  WHEN 1 THEN head([(<object>)-[_located:LOCATED_IN]->() | _located.how]) ELSE 'between' END
