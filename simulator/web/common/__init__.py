"""What several screens share: middleware, decorators, cookies and error pages."""
