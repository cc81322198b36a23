//! An OpenSSH server on a free port of 127.0.0.1, with its own keys and configuration. It admits only a key that is
//! made here.

use std::fs;
use std::net::TcpListener;
use std::process::{Child, Command, Output, Stdio};

use crate::harness::{Desk, Tutor, eventually};
use crate::{PATH, path};

const SSHD: &str = "/usr/sbin/sshd";

pub struct Server {
    process: Child,
    port: u16,
    pub desk: Desk,
}

impl Server {
    pub fn plain() -> Self {
        Self::start(Desk::new(), "", "")
    }

    /// `settings` end the configuration, and `key_options` come before the client's key in `authorized_keys`.
    pub fn start(desk: Desk, settings: &str, key_options: &str) -> Self {
        for key in ["host", "client"] {
            let arguments = ["-q", "-t", "ed25519", "-N", "", "-f", &path(&desk, key)];
            assert!(Command::new("ssh-keygen").args(arguments).status().expect("OpenSSH is installed").success());
        }
        desk.write("authorized_keys", &format!("{key_options} {}", desk.read("client.pub")));
        desk.write("known_hosts", &format!("tutor {}", desk.read("host.pub")));
        // Started by root, sshd insists on the empty folder that its service would make at boot.
        if rustix::process::geteuid().is_root() {
            fs::create_dir_all("/run/sshd").unwrap();
        }
        let folder = path(&desk, "");
        desk.write(
            "sshd_config",
            &format!(
                "ListenAddress 127.0.0.1\nHostKey {folder}host\nAuthorizedKeysFile {folder}authorized_keys\n\
                 PidFile none\nUsePAM no\nStrictModes no\nAuthenticationMethods publickey\nPermitUserRC no\n\
                 PrintMotd no\nPrintLastLog no\nAcceptEnv *\nSetEnv HOME={folder}\n{settings}"
            ),
        );
        // Another test may take the port between its release here and the server's start.
        for _ in 0..5 {
            let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
            let arguments = ["-D", "-e", "-p", &port.to_string(), "-f", &path(&desk, "sshd_config")];
            let log = fs::File::create(desk.path("log")).unwrap();
            let mut process = Command::new(SSHD).args(arguments).stderr(log).spawn().unwrap();
            let is_listening = || desk.read("log").contains("Server listening");
            eventually("sshd", || is_listening() || process.try_wait().unwrap().is_some());
            if is_listening() {
                return Server { process, port, desk };
            }
            process.wait().unwrap();
        }
        panic!("sshd does not start: {}", desk.read("log"));
    }

    /// Logs in from a terminal and asks for `command`, or for a shell if that is empty.
    pub fn login(&self, command: &str) -> Tutor {
        let arguments = self.arguments(&["-t", "-o", "SendEnv=LANG NERODE_HOME TMPDIR"], command);
        self.desk.start("ssh", &arguments.iter().map(String::as_str).collect::<Vec<_>>(), &[PATH])
    }

    /// Asks for `command` without a terminal.
    pub fn run(&self, command: &str) -> Output {
        Command::new("ssh").args(self.arguments(&["-T"], command)).stdin(Stdio::null()).output().unwrap()
    }

    fn arguments(&self, options: &[&str], command: &str) -> Vec<String> {
        let (key, port) = (path(&self.desk, "client"), self.port.to_string());
        let hosts = format!("UserKnownHostsFile={}", path(&self.desk, "known_hosts"));
        let settings = [&hosts, "HostKeyAlias=tutor", "BatchMode=yes", "IdentitiesOnly=yes", "IdentityAgent=none"];
        let words = ["-F", "none", "-i", &key, "-p", &port].into_iter();
        let words = words.chain(settings.into_iter().flat_map(|setting| ["-o", setting]));
        let words = words.chain(options.iter().copied()).chain(["127.0.0.1", command]);
        words.filter(|word| !word.is_empty()).map(Into::into).collect()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
