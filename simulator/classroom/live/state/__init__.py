"""What a process knows of a live room: its replica, its settings and its boards."""
