"""The websockets: three that speak HTML to browsers, and one that speaks JSON to programs."""
