from django.urls import path

from simulator.web.progress import views

urlpatterns = [
    path("progress/", views.rule_map, name="progress"),
    path("progress/keep/", views.keep, name="keep_progress"),
    path("progress/erase/", views.erase, name="erase_progress"),
    path("progress/link/<str:token>/", views.follow_link, name="progress_link"),
]
