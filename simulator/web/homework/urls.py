from django.urls import path

from simulator.web.homework import following, setting, student

_OWN = "instructor/homework/<slug:code>/"

urlpatterns = [
    path("instructor/homework/new/", setting.new_assignment, name="new_assignment"),
    path(_OWN, following.assignment, name="assignment"),
    path(f"{_OWN}results/", following.results, name="assignment_results"),
    path(f"{_OWN}grades.<slug:format>", following.grades, name="assignment_grades"),
    path(f"{_OWN}delete/", following.delete, name="delete_assignment"),
    path("homework/<slug:code>/", student.homework_link, name="homework"),
]
