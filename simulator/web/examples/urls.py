from django.urls import path

from simulator.web.examples import views

urlpatterns = [path("try/<str:citation>/", views.example, name="example")]
