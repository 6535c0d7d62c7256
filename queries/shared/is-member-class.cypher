// Tells whether an object is of the class $memberClass. Where that is null, any is.
// @piece is-member-class(node)
CASE WHEN $memberClass IS NULL THEN true ELSE @is-of-class(<node>, $memberClass) END
