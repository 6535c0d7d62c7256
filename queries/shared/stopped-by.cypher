// Gives the element that a device stops on the way to a terminal, or null. It is in the terminal's model unless the edge names another.
// @piece stopped-by(dependency)
@by-step-id(CASE WHEN <dependency>.throughModel IS NULL THEN startNode(<dependency>).revision ELSE head([(:Model
  {portfolio: model.portfolio, name: <dependency>.throughModel})-[:CURRENT]->(_current) | _current.id]) END, <dependency>.through)
