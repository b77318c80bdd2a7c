from django.urls import path

from simulator.web.trading import views

urlpatterns = [
    path("room/<str:code>/", views.trading_screen, name="room"),
    path("room/<str:code>/chart/past/", views.chart_past, name="chart_past"),
    path("room/<str:code>/token/", views.token, name="token"),
]
