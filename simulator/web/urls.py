from django.contrib.auth.views import LogoutView
from django.urls import include, path

from simulator.web import (
    accounts,
    colleagues,
    desk,
    example,
    home,
    joining,
    passwords,
    teaching,
    trading,
)

urlpatterns = [
    path("", home.home, name="home"),
    path("practise/", home.practise, name="practise"),
    path("join/", joining.join, name="join"),
    path("join/<str:code>/", joining.join, name="join"),
    path("room/<str:code>/", trading.trading_screen, name="room"),
    path("room/<str:code>/desk/", desk.desk, name="desk"),
    path("room/<str:code>/projector/", desk.projector, name="projector"),
    path("room/<str:code>/restart/", desk.restart, name="restart"),
    path("room/<str:code>/token/", trading.token, name="token"),
    path("try/<str:citation>/", example.example, name="example"),
    path("instructor/", teaching.rooms, name="rooms"),
    path("instructor/sign-in/", accounts.SignIn.as_view(), name="sign_in"),
    path("instructor/sign-out/", LogoutView.as_view(), name="sign_out"),
    path("instructor/colleagues/", colleagues.colleagues, name="colleagues"),
    path("instructor/password/", passwords.change_password, name="change_password"),
    path("instructor/password/<str:token>/", passwords.choose_password, name="choose_password"),
    path("setup/<str:token>/", accounts.first_instructor, name="first_instructor"),
    path("", include("simulator.web.debrief.urls")),
    path("", include("simulator.web.editor.urls")),
    path("", include("simulator.web.files.urls")),
    path("", include("simulator.web.homework.urls")),
]
