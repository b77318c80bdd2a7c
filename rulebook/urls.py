from django.urls import path

from rulebook import views

app_name = "rulebook"
urlpatterns = [
    path("", views.index, name="index"),
    path("<str:number>/", views.article, name="article"),
]
