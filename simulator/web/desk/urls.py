from django.urls import path

from simulator.web.desk import refusals, views

urlpatterns = [
    path("room/<str:code>/desk/", views.desk, name="desk"),
    path("room/<str:code>/projector/", views.projector, name="projector"),
    path("room/<str:code>/restart/", views.restart, name="restart"),
    path("room/<str:code>/next-lesson/", views.next_lesson, name="next_lesson"),
    path("room/<str:code>/moved-on/", views.moved_on, name="moved_on"),
    path("room/<str:code>/refusals/", refusals.refusal_list, name="refusal_list"),
    path("room/<str:code>/projected/", refusals.projected_refusal, name="projected_refusal"),
]
