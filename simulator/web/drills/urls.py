from django.urls import path

from simulator.web.drills import views

urlpatterns = [
    path("drills/", views.topics, name="drills"),
    path("drills/next/", views.next_drill, name="drill_next"),
    path("drills/<str:citation>/", views.start, name="drill_start"),
    path("drills/<str:citation>/<int:seed>/", views.drill, name="drill"),
]
