// Lists the devices that switch the very same boards as this one, itself among them.
// @piece sharing-panel(device)
head([_head IN [coalesce(head([(<device>)-[:SHARES_PANEL]->(_earlier) | _earlier]), <device>)] |
  [_head] + [(_head)<-[:SHARES_PANEL]-(_later) | _later]])
