"""Views, forms and sockets: one thin module for each screen."""
