"""A learner's own pages: the map of the rules, the private link, and erasing it all."""
