from django.urls import include, path

urlpatterns = [
    path("", include("simulator.web.accounts.urls")),
    path("", include("simulator.web.courses.urls")),
    path("", include("simulator.web.debrief.urls")),
    path("", include("simulator.web.desk.urls")),
    path("", include("simulator.web.drills.urls")),
    path("", include("simulator.web.editor.urls")),
    path("", include("simulator.web.exams.urls")),
    path("", include("simulator.web.examples.urls")),
    path("", include("simulator.web.files.urls")),
    path("", include("simulator.web.home.urls")),
    path("", include("simulator.web.homework.urls")),
    path("", include("simulator.web.instructor.urls")),
    path("", include("simulator.web.join.urls")),
    path("", include("simulator.web.progress.urls")),
    path("", include("simulator.web.lti.urls")),
    path("", include("simulator.web.trading.urls")),
]
