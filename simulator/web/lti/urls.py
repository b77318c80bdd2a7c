from django.urls import path

from simulator.web.lti import administration, links, windows

urlpatterns = [
    path("instructor/platforms/", administration.platforms, name="platforms"),
    path("instructor/platforms/<int:pk>/", administration.platform, name="platform"),
    path("instructor/courses/<slug:code>/platform/", links.platform_page, name="course_platform"),
    path("instructor/courses/<slug:code>/links/", links.choose_links, name="choose_links"),
    path("own-window/", windows.own_window, name="own_window"),
]
