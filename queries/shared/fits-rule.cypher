// Tells whether an object fits the rule $where, which is a list of conditions or null. `bindCondition` in packages/core makes them.
// `matcherOf` there does the same outside Neo4j, and a test holds the two equal.
// @piece fits-rule(object)
all(_condition IN coalesce($where, []) WHERE head([_values IN [reduce(_found = [], _key IN _condition.keys |
    _found + coalesce(@values-of(<object>, _key), []) + CASE WHEN _key = 'ifcClass' AND @has-general-class(<object>)
      THEN [_class IN [<object>.typeClass] WHERE _class ENDS WITH 'Type' | left(_class, size(_class) - 4)] ELSE [] END)] |
  CASE WHEN _condition.pattern IS NULL THEN _values = [] ELSE any(_one IN _values WHERE
    CASE WHEN _one IS :: FLOAT AND _condition.number IS NOT NULL THEN abs(_one - _condition.number) <= 5e-12 * abs(_one)
      ELSE @fold(normalize(toString(CASE WHEN _one IS :: FLOAT AND _one = round(_one) AND abs(_one) < 1e15
        THEN toInteger(_one) ELSE _one END), NFKC)) =~ _condition.pattern END) END]))
