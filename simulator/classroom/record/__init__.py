"""What a room stores as it runs, and how it comes back from that."""
