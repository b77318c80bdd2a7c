"""The live panels that everyone in a room shares: the ladder, the chain and the tape."""
