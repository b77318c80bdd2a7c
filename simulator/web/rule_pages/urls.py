from django.urls import path

from simulator.web.rule_pages import views

urlpatterns = [
    path("refused/", views.refused, name="why_refused"),
    path("lessons/<slug:name>/", views.lesson, name="lesson_page"),
]
