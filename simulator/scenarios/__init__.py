"""The scenario file, its runner, and the bots that keep a market moving."""
