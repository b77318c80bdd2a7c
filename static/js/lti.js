// The last step of an exchange with a learning platform: handing the browser back to it.
document.querySelector("form[data-returns]")?.submit();

if (document.querySelector("[data-registered]")) {
  // It holds no secret, and the standard has it go to any origin.
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}
