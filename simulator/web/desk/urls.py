from django.urls import path

from simulator.web.desk import views

urlpatterns = [
    path("room/<str:code>/desk/", views.desk, name="desk"),
    path("room/<str:code>/projector/", views.projector, name="projector"),
    path("room/<str:code>/restart/", views.restart, name="restart"),
]
