"""The websockets: two that speak HTML to browsers, and one that speaks JSON to programs."""
