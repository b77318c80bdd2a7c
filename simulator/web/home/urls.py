from django.urls import path

from simulator.web.home import views

urlpatterns = [
    path("", views.home, name="home"),
    path("practise/", views.practise, name="practise"),
]
